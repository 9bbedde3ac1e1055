services:
  coilwright:
    build:
      context: .
      dockerfile: service/deploy/Dockerfile
    ports:
      - "127.0.0.1:8000:8000"
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    restart: unless-stopped
