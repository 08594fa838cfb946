FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/WemWarehouse.Cli --configuration Release --use-current-runtime --self-contained false --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN ln -s /app/wem /usr/local/bin/wem && mkdir -p /data/inbox && chown -R "$APP_UID" /data
USER $APP_UID
WORKDIR /data
ENTRYPOINT ["wem"]
CMD ["--help"]
