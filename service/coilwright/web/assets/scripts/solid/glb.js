// Reading the service's GLB files, which hold one mesh with its normals and no transforms.

const JSON_START = 20;
const CHUNK_HEADER = 8;
const NUMBER_TYPES = { 5123: Uint16Array, 5125: Uint32Array, 5126: Float32Array };

/** In glTF the y axis points up. The viewer, like the drawings, has the spring's axis along z. */
const withZUp = (vectors) => vectors.map((each, at) => [each, -vectors[at + 1], vectors[at - 1]][at % 3]);

/** `{ positions, normals, indices, min, max }`, the last two being the corners of its box. */
export function meshIn(buffer) {
  const jsonLength = new DataView(buffer).getUint32(JSON_START - CHUNK_HEADER, true);
  const { meshes, accessors, bufferViews } = JSON.parse(
    new TextDecoder().decode(new Uint8Array(buffer, JSON_START, jsonLength)),
  );
  const numbersOf = ({ bufferView, byteOffset = 0, componentType, count, type }) => {
    const start = JSON_START + jsonLength + CHUNK_HEADER + (bufferViews[bufferView].byteOffset ?? 0) + byteOffset;
    return new NUMBER_TYPES[componentType](buffer, start, type === "VEC3" ? 3 * count : count);
  };
  const { attributes, indices } = meshes[0].primitives[0];
  const positions = accessors[attributes.POSITION];
  return {
    positions: withZUp(numbersOf(positions)),
    normals: withZUp(numbersOf(accessors[attributes.NORMAL])),
    indices: Uint32Array.from(numbersOf(accessors[indices])),
    min: [positions.min[0], -positions.max[2], positions.min[1]],
    max: [positions.max[0], -positions.min[2], positions.max[1]],
  };
}
