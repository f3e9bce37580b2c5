# Starts the jar with the JVM options that make it quick. The caller sets $home to the folder that holds dashbot.jar.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Replaces this process with Dashbot.
launch() {
  if ! java=$(command -v "$java"); then
    echo "Dashbot needs Java 17 or newer: 'apt install default-jre-headless', 'brew install openjdk', or https://adoptium.net. If you have it, point JAVA_HOME at it." >&2
    exit 2
  fi
  # docs/performance.md gives the reasons.
  local own=() chosen="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${DASHBOT_JAVA_OPTIONS:-}"
  local options=(
    -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions
    -XX:-UsePerfData -XX:+UseTransparentHugePages -XX:ArchiveRelocationMode=0
  )
  read -r -a own <<<"${DASHBOT_JAVA_OPTIONS:-}"
  [[ $chosen == *TieredStopAtLevel* ]] || options+=(
    -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:C1MaxInlineSize=15
    -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier3InvocationThreshold=64 -XX:Tier3BackEdgeThreshold=5000
  )
  # The JVM refuses to start with two collectors.
  [[ $chosen == *-XX:+Use*GC* ]] || options+=(-XX:+UseSerialGC -Xmn48m)
  if archives_fit; then
    options+=("-XX:SharedArchiveFile=$home/archives/main.jsa" -XX:-BytecodeVerificationRemote "-Dorg.sqlite.lib.path=$home/archives")
  fi
  exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} -jar "$home/dashbot.jar" "$@"
}

# They fit only the JVM that made them, which is known by the time of its file.
archives_fit() {
  local stamp=$home/archives/java
  [ -f "$home/archives/main.jsa" ] && [ -f "$stamp" ] && ! [ "$java" -nt "$stamp" ] && ! [ "$java" -ot "$stamp" ]
}

# Saves the classes that Dashbot and its script workers load, in a form that the JVM maps instead of parsing.
make_archives() {
  rm -rf "$home/archives"
  mkdir "$home/archives"
  make_archive worker dev.dashbot.script.worker.Worker &
  local worker=$!
  make_archive main dev.dashbot.cli.Training
  wait "$worker"
  touch -r "$(command -v "$java")" "$home/archives/java"
}

# Runs a class to learn what it loads. A JVM can crash on half an archive, so that gets its name only when it is whole.
make_archive() {
  local file=$home/archives/$1 run=("$java" -cp "$home/dashbot.jar")
  if {
    "${run[@]}" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$file.classes" "$2" "$home/archives" &&
      "${run[@]}" -Xshare:dump "-XX:SharedClassListFile=$file.classes" "-XX:SharedArchiveFile=$file.part"
  } </dev/null >"$file.log" 2>&1; then
    mv "$file.part" "$file.jsa"
    rm "$file.log" "$file.classes"
  else
    echo "Dashbot will start more slowly, since its classes could not be archived. $file.log says why." >&2
  fi
}
