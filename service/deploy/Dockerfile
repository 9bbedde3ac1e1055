ARG BASE=python:3.11-slim

FROM $BASE AS build
RUN python -m venv /opt/coilwright
WORKDIR /source
COPY service/deploy/requirements.txt ./
RUN /opt/coilwright/bin/pip install --no-cache-dir -r requirements.txt
COPY pyproject.toml README.md ./
COPY service/coilwright service/coilwright
RUN /opt/coilwright/bin/pip install --no-cache-dir --no-deps . && /opt/coilwright/bin/pip check

# Part names in Chinese, Japanese and Korean need this font. The image takes one of the package's four files.
FROM $BASE AS fonts
RUN apt-get update && apt-get install --yes --no-install-recommends fonts-noto-cjk

FROM $BASE
LABEL org.opencontainers.image.title=Coilwright org.opencontainers.image.version=0.3.0
COPY --from=build /opt/coilwright /opt/coilwright
COPY --from=fonts /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc /usr/share/fonts/opentype/noto/
COPY --from=fonts /usr/share/doc/fonts-noto-cjk/copyright /usr/share/doc/fonts-noto-cjk/
# ezdxf keeps a font cache, and the user has no home.
ENV PATH=/opt/coilwright/bin:$PATH PYTHONUNBUFFERED=1 XDG_CACHE_HOME=/tmp
# A number, so that Kubernetes can verify runAsNonRoot.
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=3s --start-period=10s \
    CMD ["python", "-c", "import http.client, sys; c = http.client.HTTPConnection('127.0.0.1', 8000, timeout=2); c.request('GET', '/healthz'); sys.exit(c.getresponse().status != 200)"]
CMD ["coilwright", "serve", "--host", "0.0.0.0"]
