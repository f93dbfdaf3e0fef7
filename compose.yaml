# The App, two workers and Redis. The credentials come from .env: see docs/hosting.md.
x-linephant: &linephant
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    redis:
      condition: service_healthy

x-settings: &settings
  APP_ID: ${APP_ID:?Set APP_ID in .env}
  PRIVATE_KEY: ${PRIVATE_KEY:?Set PRIVATE_KEY in .env}
  GHE_HOST: ${GHE_HOST:-}
  GHE_PROTOCOL: ${GHE_PROTOCOL:-}
  GITHUB_API_URL: ${GITHUB_API_URL:-}
  LOG_LEVEL: ${LOG_LEVEL:-}
  REDIS_URL: redis://redis:6379
  # Reachable from the other containers, and not published.
  METRICS_HOST: 0.0.0.0
  METRICS_PORT: 9464

services:
  app:
    <<: *linephant
    command: serve
    environment:
      <<: *settings
      WEBHOOK_SECRET: ${WEBHOOK_SECRET:?Set WEBHOOK_SECRET in .env}
      CONCURRENCY: 0
    ports:
      # For a reverse proxy on this machine that ends TLS.
      - 127.0.0.1:3000:3000

  worker:
    <<: *linephant
    command: worker
    environment: *settings
    deploy:
      replicas: 2

  redis:
    image: redis:7-alpine
    # A delivery is on disk before it is acknowledged, and is never evicted.
    command: redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
    restart: unless-stopped
    volumes:
      - queue:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

volumes:
  queue:
