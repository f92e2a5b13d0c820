#!/bin/sh
# Every Slurm job of llcsim runs this script. Paths come as arguments, so none is read as code.
# Usage: job.sh LOG-PREFIX WORKING-FOLDER LAUNCHER SUBMISSION ATTEMPT STAGE FIRST-TASK
index=${SLURM_ARRAY_TASK_ID:-0}
exec >>"$1$index.log" 2>&1

megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
echo "Job ${SLURM_JOB_ID:-} on $(uname -n), memory limit $megabytes MB"

# A task that lacks memory ends, so that it can be tried again with more.
LLCSIM_JAVA_OPTS="${LLCSIM_JAVA_OPTS:-} -XX:+ExitOnOutOfMemoryError"
if [ "$megabytes" -ge 128 ]; then
  # The rest is for the JVM itself and the decompressors.
  LLCSIM_JAVA_OPTS="$LLCSIM_JAVA_OPTS -Xmx$((megabytes * 3 / 4 - 64))m"
fi
export LLCSIM_JAVA_OPTS

cd "$2" || exit
exec "$3" slurm-job "$4" "$5" "$6" $(($7 + index))
