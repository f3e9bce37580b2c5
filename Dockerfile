# This file is untested: no container engine has built it. See docs/deploying.md.

FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-21 AS build
COPY --from=node /usr/local/ /usr/local/
COPY . /source
RUN /source/scripts/install --prefix /opt/dashbot

FROM eclipse-temurin:21-jre
COPY --from=build /opt/dashbot /opt/dashbot
# Class archives fit only the JVM that made them.
RUN ["bash", "-c", "home=/opt/dashbot/lib/dashbot && source $home/launch.sh && make_archives"]
RUN useradd --uid 10001 --create-home dashbot && install -d -o dashbot -m 700 /data
# Half of the memory is left to the scripts' worker processes.
ENV PATH=/opt/dashbot/bin:$PATH DASHBOT_DATA=/data DASHBOT_JAVA_OPTIONS=-XX:MaxRAMPercentage=50
USER 10001
VOLUME /data
EXPOSE 7878
HEALTHCHECK --interval=10s --start-period=20s CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/7878 && printf 'GET /ready HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.. 200' <&3"]
ENTRYPOINT ["dashbot"]
CMD ["serve", "--host", "0.0.0.0"]
