ARG NODE_IMAGE=node:24-bookworm-slim

FROM ${NODE_IMAGE} AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
# Packing builds. The image holds the package's own files, and the locked versions of what they need.
RUN npm pack && mkdir /payapay && tar -xzf payapay-*.tgz -C /payapay --strip-components=1 \
  && cp package-lock.json /payapay
WORKDIR /payapay
RUN npm ci --omit=dev --ignore-scripts \
  && find . -type f \( -name '*.map' -o -name '*.d.ts' \) -delete \
  && rm -r node_modules/@photostructure/sqlite/src node_modules/@photostructure/sqlite/prebuilds/darwin-* \
    node_modules/@photostructure/sqlite/prebuilds/win32-*

FROM ${NODE_IMAGE}
COPY --from=build /payapay /opt/payapay
RUN ln -s /opt/payapay/dist/apps/payapay/src/main.js /usr/local/bin/payapay \
  && install -d -o node -g node -m 700 /var/lib/payapay /var/backups/payapay
ENV NODE_ENV=production PAYAPAY_DATA=/var/lib/payapay PAYAPAY_HOST=0.0.0.0 PAYAPAY_PORT=8080
USER node
WORKDIR /var/lib/payapay
VOLUME /var/lib/payapay
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=5m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PAYAPAY_PORT}/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["payapay"]
CMD ["--help"]
