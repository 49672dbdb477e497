# Chooses the JVM's collector and heap sizes from the cores, the memory and the user's own flags.
# It runs before every start, so on Linux it forks nothing. Sizes are in MiB.

# first_line FILE: leaves it in $line, and fails if the file is missing.
first_line() {
  line=
  [[ -r $1 ]] && { IFS= read -r line || [[ -n $line ]]; } <"$1" 2>/dev/null
}

# lower VARIABLE VALUE, where 0 stands for no limit in both.
lower() {
  if (($2 > 0 && ($1 == 0 || $2 < $1))); then printf -v "$1" %d "$2"; fi
}

# Takes a list such as 0-3,8,10-11.
lower_cores_to_list() {
  local IFS=, range count=0
  for range in $1; do count=$((count + ${range#*-} - ${range%-*} + 1)); done
  lower cores $count
}

# A quota of "max" or -1 is none, and half a core counts as one, as it does for the JVM.
lower_cores_to_quota() {
  if [[ $1 == [1-9]* && $2 == [1-9]* ]]; then lower cores $((($1 + $2 - 1) / $2)); fi
}

# The limits of every group above a process bind it too. A container may see its own group as the top one.
obey_cgroup() {
  local top=$1 path=${2%/} quota
  while :; do
    if first_line "$top$path/memory.max" || first_line "$top$path/memory.limit_in_bytes"; then
      [[ $line != [1-9]* || ${#line} -gt 18 ]] || lower memory $((line >> 20))
    fi
    if first_line "$top$path/cpu.max"; then
      lower_cores_to_quota "${line% *}" "${line#* }"
    elif first_line "$top$path/cpu.cfs_quota_us" && quota=$line && first_line "$top$path/cpu.cfs_period_us"; then
      lower_cores_to_quota "$quota" "$line"
    fi
    [[ $path == */* ]] || break
    path=${path%/*}
  done
}

# measure_machine ROOT: sets $cores, $memory and $addresses from the files under ROOT, or leaves 0 for what it cannot tell.
measure_machine() {
  local root=$1 line name value controllers path
  cores=0 memory=0 addresses=0
  if ! first_line "$root/proc/meminfo"; then
    { read -r value && lower cores "$value" && read -r value && lower memory $((value >> 20)); } \
      < <(PATH=$PATH:/usr/sbin:/sbin sysctl -n hw.ncpu hw.memsize hw.physmem 2>/dev/null) || true
    return
  fi
  lower memory $((${line//[^0-9]/} >> 10))
  if first_line "$root/sys/devices/system/cpu/online"; then lower_cores_to_list "$line"; fi
  if [[ -r $root/proc/self/status ]]; then
    while read -r name value; do
      if [[ $name == Cpus_allowed_list: ]]; then lower_cores_to_list "$value" && break; fi
    done <"$root/proc/self/status"
  fi
  if [[ -r $root/proc/self/limits ]]; then
    while read -r _ name path value _; do
      case "$name $path $value" in
        'address space '[1-9]* | 'data size '[1-9]*) lower addresses $((value >> 20)) ;;
      esac
    done <"$root/proc/self/limits"
  fi
  [[ -r $root/proc/self/cgroup ]] || return 0
  while IFS=: read -r name controllers path; do
    case ,$controllers, in
      ,,) obey_cgroup "$root/sys/fs/cgroup" "$path" ;;
      *,cpu,*) obey_cgroup "$root/sys/fs/cgroup/cpu" "$path" ;;
      *,memory,*) obey_cgroup "$root/sys/fs/cgroup/memory" "$path" ;;
    esac
  done <"$root/proc/self/cgroup"
}

# mebibytes VARIABLE SIZE, for a size as the JVM takes it. The JVM itself complains of a malformed one.
mebibytes() {
  local digits=${2%[kKmMgGtT]} shift=0
  [[ -n $digits && $digits != *[^0-9]* ]] || return 0
  case $2 in *[kK]) shift=10 ;; *[mM]) shift=20 ;; *[gG]) shift=30 ;; *[tT]) shift=40 ;; esac
  printf -v "$1" %d $(((10#$digits << shift) >> 20))
}

# Notes what the user's flags decide. The last one wins, as in the JVM.
read_user_flags() {
  local flag value
  for flag in "$@"; do
    flag=${flag//[\"\']/}
    value=${flag#*=}
    case $flag in
      -XX:+UseSerialGC | -XX:+UseParallelGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC)
        own_collector=1 ;;
      -XX:ActiveProcessorCount=[1-9]*) [[ $value == *[^0-9]* ]] || cores=$value ;;
      -XX:MaxRAM=*) mebibytes memory "$value" ;;
      -XX:MaxRAMPercentage=[1-9]*) own_limit=1 && { [[ ${value%.*} == *[^0-9]* ]] || percent=${value%.*}; } ;;
      -Xmx* | -XX:MaxHeapSize=*) own_limit=1 && mebibytes heap "${value#-Xmx}" ;;
      -Xms* | -XX:InitialHeapSize=* | -XX:MinHeapSize=* | -XX:InitialRAMPercentage=*) own_start=1 ;;
      -Xmn* | -XX:NewSize=* | -XX:MaxNewSize=* | -XX:NewRatio=*) own_young=1 ;;
      @* | -XX:VMOptionsFile=*)
        # shellcheck disable=SC2046
        [[ ! -f ${value#@} ]] || read_user_flags $(sed -e 's/#.*//' -e 's/@//g' -e 's/VMOptionsFile//g' "${value#@}") ;;
    esac
  done
}

# choose_sizes ARGUMENT...: sets the array $sizes for the machine, and $reserved to those that any JVM needs. Globbing must be off.
choose_sizes() {
  local own_collector='' own_limit='' own_start='' own_young='' heap=0 percent=70 previous='' argument young
  # shellcheck disable=SC2086
  read_user_flags ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_OPTS:-} ${_JAVA_OPTIONS:-}
  local threads=$cores
  for argument in ${1+"$@"}; do
    [[ $previous != --threads ]] || argument=--threads=$argument
    [[ $argument != --threads=[1-9]* || ${argument#*=} == *[^0-9]* ]] || lower threads "${argument#*=}"
    previous=$argument
  done

  # "ulimit -v" counts all that is reserved: by default 1 GB for classes, and 64 MB of the C library's for each thread.
  reserved=()
  if ((addresses > 0)); then
    export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2}
    reserved=(-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=96m)
    local left=$((addresses - 600 - 6 * cores))
    lower memory $((left > 64 ? left : 64))
    if [[ -z $own_limit ]]; then
      own_limit=1 heap=$((memory * percent / 100))
      lower heap 30000
      reserved+=("-Xmx${heap}m")
    fi
  fi

  # The heap may grow to 70% of the memory, but not past the 32 GB that compressed pointers, and so the archive, allow.
  sizes=(${reserved[@]+"${reserved[@]}"})
  if ((heap == 0)); then heap=$((memory * percent / 100)); fi
  if [[ -z $own_limit ]]; then
    sizes+=(-XX:MaxRAMPercentage=70 -XX:+UseCompressedOops)
    lower heap 30000
  fi

  # A collection copies the records between reader and writer, which grow with the threads, and stops every thread. So
  # the young generation grows with them too. One or two threads lose little to a pause, and keep a small footprint.
  local collector=-XX:+UseSerialGC
  young=24
  if ((threads > 2)); then collector=-XX:+UseParallelGC young=$((48 * threads)); fi
  # A large graph needs most of the heap for the old generation.
  if ((heap > 0)); then lower young $(((heap + 3) / 4)); else lower young 256; fi

  if [[ -z $own_collector ]]; then
    sizes+=("$collector")
    [[ -n $own_young ]] || sizes+=("-Xmn${young}m")
    # The JVM's first allocation buffers suit one thread, and fifty such would fill the young generation while empty.
    ((threads <= 2)) || sizes+=(-XX:TLABSize=256k)
  fi
  [[ -n $own_start || -n $own_young ]] || sizes+=("-Xms$((2 * young))m")
}
