# Replicas of the service behind nginx, at http://127.0.0.1:8000. docs/deployment.md has the settings.
services:
  coilwright:
    build:
      context: .
      dockerfile: service/deploy/Dockerfile
    deploy:
      replicas: 2
    environment:
      COILWRIGHT_API_KEYS: ${COILWRIGHT_API_KEYS:-}
      COILWRIGHT_NAMED_API_KEYS: ${COILWRIGHT_NAMED_API_KEYS:-}
      COILWRIGHT_TOKEN_ISSUER: ${COILWRIGHT_TOKEN_ISSUER:-}
      COILWRIGHT_TOKEN_AUDIENCE: ${COILWRIGHT_TOKEN_AUDIENCE:-}
      COILWRIGHT_TOKEN_KEYS: ${COILWRIGHT_TOKEN_KEYS:-}
      COILWRIGHT_CORS_ORIGINS: ${COILWRIGHT_CORS_ORIGINS:-}
      COILWRIGHT_FRAME_ORIGINS: ${COILWRIGHT_FRAME_ORIGINS:-}
      # To use the mounted profile, set this to /profile/profile.toml.
      COILWRIGHT_PROFILE: ${COILWRIGHT_PROFILE:-}
      COILWRIGHT_WORKERS: ${COILWRIGHT_WORKERS:-2}
    volumes:
      - ${PROFILE_FOLDER:-./service/deploy/profile}:/profile:ro
    read_only: true
    tmpfs:
      - /tmp:size=1g
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 35s
    restart: unless-stopped

  nginx:
    image: nginx:stable-alpine
    entrypoint: ["nginx", "-e", "stderr", "-p", "/tmp", "-c", "/etc/coilwright/nginx.conf", "-g", "daemon off;"]
    user: "101:101"
    volumes:
      - ./service/deploy/nginx:/etc/coilwright:ro
    ports:
      - "127.0.0.1:8000:8080"
    depends_on:
      coilwright:
        condition: service_healthy
    read_only: true
    tmpfs:
      - /tmp:size=1g
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 35s
    restart: unless-stopped
