# Starts the jar with the JVM options that make it quick. The caller sets $home to the folder that holds dashbot.jar.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Replaces this process with Dashbot.
launch() {
  if ! command -v "$java" >/dev/null; then
    echo "Dashbot needs Java 17 or newer: 'apt install default-jre-headless', 'brew install openjdk', or https://adoptium.net. If you have it, point JAVA_HOME at it." >&2
    exit 2
  fi
  # The JVM's own log would go to standard output, among a command's results.
  local options=(-Xlog:disable -XX:-UsePerfData -XX:TieredStopAtLevel=1) own=()
  read -r -a own <<<"${DASHBOT_JAVA_OPTIONS:-}"
  # The JVM refuses to start with two collectors.
  [[ "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${DASHBOT_JAVA_OPTIONS:-}" == *-XX:+Use*GC* ]] || options+=(-XX:+UseSerialGC)
  [ ! -f "$home/archives/main.jsa" ] || options+=("-XX:SharedArchiveFile=$home/archives/main.jsa")
  exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} -jar "$home/dashbot.jar" "$@"
}

# Saves the classes that Dashbot and its script workers load, in a form that the JVM maps instead of parsing.
# They fit only this jar, at this path, on this JVM. Any other ignores them, and starts more slowly.
make_archives() {
  rm -rf "$home/archives"
  mkdir "$home/archives"
  make_archive worker dev.dashbot.script.worker.Worker &
  local worker=$!
  make_archive main dev.dashbot.cli.Training
  wait "$worker"
}

# A JVM can crash on half an archive, so it gets its name only when it is whole.
make_archive() {
  local file=$home/archives/$1
  if "$java" -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=$file.part" -cp "$home/dashbot.jar" "$2" \
    </dev/null >"$file.log" 2>&1 && [ -f "$file.part" ]; then
    mv "$file.part" "$file.jsa"
    rm "$file.log"
  else
    echo "Dashbot will start more slowly, since its classes could not be archived. $file.log says why." >&2
  fi
}
