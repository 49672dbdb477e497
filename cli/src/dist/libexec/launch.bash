# How Chi's JVM is started. Both launchers source this: ./chi in the repository, and bin/chi in an installation.
# JAVA_HOME chooses the JDK. JAVA_OPTS adds JVM flags, which win over those set here.
# Everything here must run on bash 3.2, which macOS ships.

source "${BASH_SOURCE[0]%/*}/sizes.bash"

die() {
  echo "chi: $1" >&2
  exit 1
}

# Walks the PATH, since asking "command -v" would cost a fork.
find_java() {
  local rest=$PATH:
  while [[ -n $rest ]]; do
    java=${rest%%:*}
    java=${java:-.}/java
    [[ ! -f $java || ! -x $java ]] || return 0
    rest=${rest#*:}
  done
  die "cannot find java; install Java 17 or later, or set JAVA_HOME"
}

if [[ -n ${JAVA_HOME:-} ]]; then java=$JAVA_HOME/bin/java; else find_java; fi
[[ -x $java ]] || die "cannot run $java; set JAVA_HOME to Java 17 or later"

# A class-data archive halves the start-up time, but fits only the JVM and the very jar that it was made with.
# The stamp files beside it carry their paths and modification times.
name_archive() {
  local key=$home$java
  key=${key//[^A-Za-z0-9]/-}
  ((${#key} <= 200)) || key=${key:0:100}${key: -100}
  archive=$cache/classes$key.jsa
}

stamped() {
  local made_from=
  [[ -f $2 ]] && IFS= read -r made_from <"$2" && [[ $made_from -ef $1 && ! $1 -nt $2 && ! $1 -ot $2 ]]
}

stamp() {
  echo "$1" >"$2" && touch -r "$1" "$2"
}

# An empty archive records that this JVM cannot make one. Java 17 leaves Picocli out of the simpler, dynamic kind.
# Runs that get here together each make their own, and the last to finish stays.
make_archive() (
  new=$archive.$$
  trap 'rm -f "$new" "$new.list"' EXIT
  : >"$new.list" || exit
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  jvm=("$java" -XX:+UseSerialGC -XX:-UsePerfData ${reserved[@]+"${reserved[@]}"})
  [[ ! -d ${TMPDIR:-} ]] || jvm+=(-Djava.io.tmpdir="$TMPDIR")
  "${jvm[@]}" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$new.list" -Dchi.rehearsal=true -jar "$jar" &&
    "${jvm[@]}" -Xshare:dump -XX:SharedClassListFile="$new.list" -XX:SharedArchiveFile="$new" -cp "$jar" ||
    { rm -f "$new" && : >"$new"; }
  mv -f "$new" "$archive" && stamp "$jar" "$archive.jar" && stamp "$java" "$archive.java"
)

# Leaves the path of a usable archive in $archive, or nothing. An archive is code, so only the user's own is used.
find_archive() {
  archive=
  [[ -n $cache ]] && { [[ -d $cache ]] || (umask 077 && mkdir -p "$cache") 2>/dev/null; } && [[ -O $cache ]] || return 0
  name_archive
  if ! [[ -f $archive ]] || ! stamped "$jar" "$archive.jar" || ! stamped "$java" "$archive.java"; then
    [[ ! -t 2 || ! -w $cache ]] || echo "chi: preparing a quick start, which is needed once" >&2
    make_archive </dev/null >/dev/null 2>&1 || archive=
  fi
  [[ -s $archive ]] || archive=
}

# launch JAR CACHE HOME ARGUMENT...
# An empty CACHE means no archive. HOME tells apart the installations that share a cache.
launch() {
  jar=$1 cache=$2 home=$3
  shift 3
  set -f
  measure_machine ""
  choose_sizes ${1+"$@"}
  find_archive

  local flags=(-XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=error:stderr '-Xlog:cds*=off:stderr')
  flags+=(${sizes[@]+"${sizes[@]}"})
  [[ $OSTYPE != linux* ]] || flags+=(-XX:+UseTransparentHugePages)
  # With less inlining the JIT finishes sooner, which saves a short run up to a fifth and costs a long one nothing.
  flags+=(-XX:FreqInlineSize=120 -XX:InlineSmallCode=500)
  # The vector loops are slow to compile, so each is compiled once, and not again into every caller.
  flags+=(-XX:CompileCommand=quiet '-XX:CompileCommand=dontinline,dev.chi.internal.sliced.Planes::*')
  # Most hot loops are in methods that soon return, and need no second compilation to be entered in the middle.
  flags+=(-XX:Tier4BackEdgeThreshold=1000000)
  # Compiling a method costs as much as a thousand calls of it, so the code around the hot loops is better left alone.
  flags+=(-XX:Tier3InvocationThreshold=1000 -XX:Tier3CompileThreshold=5000 -XX:Tier3BackEdgeThreshold=10000)
  flags+=(-XX:Tier4InvocationThreshold=20000 -XX:Tier4CompileThreshold=60000 -XX:Tier3DelayOn=100)
  # Mapping the archive at its own address saves rewriting every pointer in it.
  [[ -z $archive ]] ||
    flags+=(-XX:SharedArchiveFile="$archive" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  flags+=(-Dchi.memory="$memory")
  [[ ! -d ${TMPDIR:-} ]] || flags+=(-Djava.io.tmpdir="$TMPDIR")
  if [[ -t 2 ]]; then flags+=(-Dchi.terminal=true); else flags+=(-Dchi.terminal=false); fi

  # shellcheck disable=SC2086
  exec "$java" "${flags[@]}" ${JAVA_OPTS:-} -jar "$jar" "$@"
}

# In the C locale, Java garbles arguments and file names that are not ASCII. It falls back to that locale if any variable
# names one that is not installed, of which "locale" complains. Where LANG alone gives this shell UTF-8, no fork is needed.
lacks_locale() {
  local letter=$'\303\244'
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) return 0 ;; esac
  [[ ${#letter} != 1 || -n ${!LC_*} ]] && [[ $(locale charmap 2>&1) == *' '* ]]
}

if lacks_locale; then { export LC_ALL=C.UTF-8; } 2>/dev/null; fi
