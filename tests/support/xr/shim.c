/* What the OpenXR loader loads as the runtime. It hands every call on to runtime.ts. */

#include <stddef.h>
#include <stdint.h>

struct request {
  int32_t type;
  uint32_t version;
  size_t size;
  uint32_t interface_version;
  uint64_t api_version;
  void *get_instance_proc_addr;
};

static void *entry;

void set_entry(void *function) { entry = function; }

int32_t xrNegotiateLoaderRuntimeInterface(const void *loader, struct request *request) {
  request->interface_version = 1;
  request->api_version = 1ull << 48;
  request->get_instance_proc_addr = entry;
  return 0;
}
