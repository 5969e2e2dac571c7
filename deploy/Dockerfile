# Build from the repository's root:  docker build -f deploy/Dockerfile -t ops .
FROM node:22-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY --from=node /usr/local /usr/local
WORKDIR /source
COPY . .
RUN dotnet publish src/Operations.Cli -c Release -o /opt/ops && mkdir /data

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /opt/ops /opt/ops
COPY --from=build --chown=$APP_UID /data /data
ENV PATH=/opt/ops:$PATH
USER $APP_UID
VOLUME /data
EXPOSE 5080
# The image has no curl.
HEALTHCHECK --interval=10s --start-period=30s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/5080 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["ops"]
CMD ["serve", "--urls", "http://0.0.0.0:5080", "--data", "/data"]
