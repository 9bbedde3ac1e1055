"""Spring analysis. Each family's package offers its spec and `analyze`; the rest is what they share.

>>> from coilwright.families.helical.model.compression import CompressionSpec, analyze
>>> from coilwright.materials.material import find_material
>>> spec = CompressionSpec(material=find_material("302"), wire_diameter=1.7, mean_diameter=10.2, active_coils=20)
>>> round(analyze(spec).results.rate, 3)
3.394
"""
