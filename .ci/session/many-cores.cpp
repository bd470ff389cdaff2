// Preloaded, this makes a process believe that it has 64 cores.
#include <dlfcn.h>
#include <sched.h>
#include <unistd.h>

extern "C" long sysconf(int name) noexcept {
  if (name == _SC_NPROCESSORS_ONLN || name == _SC_NPROCESSORS_CONF) return 64;
  return reinterpret_cast<long (*)(int)>(dlsym(RTLD_NEXT, "sysconf"))(name);
}

extern "C" int sched_getaffinity(pid_t /*pid*/, size_t size, cpu_set_t* set) noexcept {
  CPU_ZERO_S(size, set);
  for (int cpu = 0; cpu < 64; ++cpu) CPU_SET_S(cpu, size, set);
  return 0;
}
