# The part of the launcher that only a checkout has. It keeps each build's jars in
# target/launcher, under the checksum of its sources, where no other Maven run rewrites them.
# shellcheck shell=sh disable=SC2154 # the launcher sets $home

builds=$home/target/launcher
lock=$home/.build-lock

# The modules outside the profiles. A user's own plugin folder beside them is none.
modules() {
  sed -n 's|^    <module>\(.*\)</module>.*|\1|p' "$home/pom.xml"
}

# By content, since times miss a deleted or restored file. Editors' scratch files do not count.
checksum_of_sources() (
  cd "$home" || exit
  set -- pom.xml
  for module in $(modules); do set -- "$@" "$module/pom.xml" "$module/src/main"; done
  find "$@" -type f ! -name '.*' ! -name '*~' -exec cksum {} + | LC_ALL=C sort | cksum
)

# Sets $build to the folder for the sources as they are now.
name_build() {
  build=$(checksum_of_sources)
  build=$builds/${build%% *}
}

# Several first runs at once, as on a cluster, must not build over each other.
take_lock() {
  [ -w "$home" ] || fail "llcsim needs building, but $home is read-only"
  waited=0
  until mkdir "$lock" 2>/dev/null; do
    [ $waited -gt 0 ] || echo "Waiting for another llcsim to finish building ($lock)..." >&2
    [ $waited -lt 600 ] || fail "still locked; if no build is running, remove $lock"
    waited=$((waited + 1))
    sleep 1
  done
  trap 'rm -rf "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

run_maven() {
  command -v mvn >/dev/null || fail "building llcsim needs Maven (mvn) on the PATH"
  echo "Building llcsim..." >&2
  # Maven's incremental build keeps an old version number, deleted resources and dropped libraries.
  for module in $(modules); do
    rm -rf "$home/$module/target/classes" "$home/$module/target/lib" "$home/$module"/target/*.jar
  done
  # 'install' also lets plugins' Maven builds find sim-api and sim-testkit.
  if ! (cd "$home" && mvn -B -q -Dmaven.test.skip=true -Dllcsim.no-archive install) \
    >"$lock/log" 2>&1 </dev/null; then
    cat "$lock/log" >&2
    fail "the build failed; it needs JDK 17 or later and Maven 3.6.3 or later"
  fi
}

# The two builds before it stay, for experiments that are still running.
keep_build() {
  mkdir -p "$builds" "$lock/build/lib"
  cp "$home/runner/target/runner.jar" "$home"/runner/target/lib/*.jar "$lock/build/lib"
  # shellcheck disable=SC2012 # the names are numbers
  for old in $(ls -t "$builds" | tail -n +3); do rm -rf "${builds:?}/$old"; done
  mv "$lock/build" "$build"
}

ensure_built() {
  name_build
  [ ! -d "$build" ] || return 0
  take_lock
  until [ -d "$build" ]; do
    wanted=$build
    run_maven
    # Sources that changed meanwhile are built again.
    name_build
    [ "$build" != "$wanted" ] || keep_build
  done
  rm -rf "$lock"
  trap - EXIT HUP INT TERM
}
