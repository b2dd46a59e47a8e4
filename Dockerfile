FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund \
  && npm pack --pack-destination /tmp \
  && mkdir /app \
  && tar -xzf /tmp/leaveplan-*.tgz --strip-components=1 -C /app
# The locked versions of what is needed at run time. The workspaces are in the bundle; the embedded Postgres is optional.
RUN npm ci --omit=dev --omit=optional --workspaces=false --ignore-scripts --no-audit --no-fund \
  && mv node_modules /app/

FROM node:22-bookworm-slim
ENV NODE_ENV=production
COPY --from=build /app /app
RUN ln -s /app/dist/leaveplan.js /usr/local/bin/leaveplan
USER node
WORKDIR /home/node
EXPOSE 8080
ENTRYPOINT ["leaveplan"]
# Refuses to start without LEAVEPLAN_API_TOKEN.
CMD ["api", "--host", "0.0.0.0"]
