# From the project's root: docker build -f docker/Dockerfile -t labledger .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dmaven.test.skip=true package
# Unpacked, it starts sooner.
RUN java -Djarmode=tools -jar server/target/labledger.jar extract --destination /opt/labledger

FROM eclipse-temurin:17-jre
RUN groupadd --gid 10001 labledger \
    && useradd --uid 10001 --gid 10001 --no-create-home --home-dir /var/lib/labledger labledger \
    && install -d -o 10001 -g 10001 -m 700 /var/lib/labledger
COPY --from=build /opt/labledger /opt/labledger
# The checkout's own mode may let only its owner read the file.
COPY --chmod=555 docker/ready /opt/labledger/ready
USER 10001:10001
WORKDIR /var/lib/labledger
VOLUME /var/lib/labledger
ENV LABLEDGER_DATA_DIR=/var/lib/labledger
ENV LABLEDGER_BIND=0.0.0.0
ENV LABLEDGER_LOG_FORMAT=json
ENV LABLEDGER_LOG_REQUESTS=true
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m CMD ["bash", "/opt/labledger/ready"]
ENTRYPOINT ["java", "-jar", "/opt/labledger/labledger.jar"]
CMD ["serve"]
