# What the launcher and the scripts share. The caller sets $root to the checkout.

home=$root/target
# shellcheck source=scripts/launch.sh
source "$root/scripts/launch.sh"

javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac

# Written when a build starts and kept only if it succeeds, so that a broken jar or an edit during the build counts as stale.
built=$root/target/.built
lock=$root/.build-lock

is_stale() {
  [ -f "$root/target/dashbot.jar" ] && [ -f "$built" ] || return 0
  local newer
  newer=$(cd "$root" && find pom.xml src/main prompts schemas scripts/build-npm scripts/launch.sh app/src app/*.* sandbox/src sandbox/*.* -newer "$built" -print 2>/dev/null | head -n 1)
  [ -n "$newer" ]
}

# Runs a clean Maven build with the given arguments.
build() {
  touch "$lock/started"
  (cd "$root" && mvn --batch-mode --no-transfer-progress "$@" clean package)
  make_archives
  mv "$lock/started" "$built"
}

# Installs a folder's npm packages, unless they are current. Further arguments go to npm.
install_packages() {
  # npm writes this file last, so an interrupted install counts as missing.
  local installed=$1/node_modules/.package-lock.json
  if [[ ! -f $installed || $1/package-lock.json -nt $installed ]]; then
    (cd "$1" && npm ci --include=dev --ignore-scripts --no-audit --no-fund "${@:2}")
  fi
}

# Lets one build run at a time. A lock whose process is gone is taken over.
lock_build() {
  local owner
  until mkdir "$lock" 2>/dev/null; do
    if [ ! -w "$root" ]; then
      echo "Dashbot has to be built, and $root is not writable. Run it as the checkout's owner." >&2
      exit 2
    fi
    sleep 1
    owner=$(cat "$lock/pid" 2>/dev/null || true)
    if [ -z "$owner" ] || ! kill -0 "$owner" 2>/dev/null; then
      rm -rf "$lock"
    fi
  done
  echo $$ >"$lock/pid"
  trap unlock_build EXIT
}

unlock_build() {
  rm -rf "$lock"
  trap - EXIT
}

# Names every missing tool with how to get it, and exits if there is one.
require_build_tools() {
  local missing=() java_version
  java_version=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p' || true)
  if [ "${java_version:-0}" -lt 17 ]; then
    missing+=("A JDK, 17 or newer: 'apt install default-jdk', 'brew install openjdk', or https://adoptium.net. If you have one, point JAVA_HOME at it.")
  fi
  if ! command -v mvn >/dev/null; then
    missing+=("Maven, 3.8 or newer: 'apt install maven', 'brew install maven', or https://maven.apache.org.")
  fi
  if ! command -v npm >/dev/null || ! node -e '
      const [major, minor] = process.versions.node.split(".").map(Number);
      process.exit(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19) ? 0 : 1)' 2>/dev/null; then
    missing+=("Node.js with npm, 20.19 or 22.12 or newer: 'brew install node', or https://nodejs.org.")
  fi
  if [ ${#missing[@]} -gt 0 ]; then
    echo "Dashbot needs these to build:" >&2
    printf '  - %s\n' "${missing[@]}" >&2
    exit 2
  fi
}
