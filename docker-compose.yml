# One server behind a TLS proxy:  docker compose up -d
# With a second node:             docker compose --profile two-nodes up -d
# Settings come from a file .env beside this one: see deploy/compose.env.example.

x-node: &node
  image: ops:local
  build:
    context: .
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  environment:
    OPS_DATABASE: Host=postgres;Database=ops;Username=ops;Password=${OPS_DATABASE_PASSWORD:?Set OPS_DATABASE_PASSWORD in .env}
    OPS_ADMIN_TOKEN: ${OPS_ADMIN_TOKEN:-}
    OPS_PUBLIC_URL: https://${OPS_HOST:-localhost}
    # The nodes publish no port, so whoever speaks HTTP to them is the proxy.
    OPS_TRUSTED_PROXIES: 10.0.0.0/8 172.16.0.0/12 192.168.0.0/16
    OPS_LOG_FORMAT: json
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: ops
      POSTGRES_PASSWORD: ${OPS_DATABASE_PASSWORD:?Set OPS_DATABASE_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ops]
      interval: 2s
      retries: 60

  node1:
    <<: *node

  node2:
    <<: *node
    profiles: [two-nodes]

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      OPS_HOST: ${OPS_HOST:-localhost}
      OPS_TLS: ${OPS_TLS:-internal}
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [node1]

volumes:
  database:
  certificates:
