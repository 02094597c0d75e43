/* Moves values between VPI and the C types of import "BDPI". Unknown bits read as 0. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <vpi_user.h>

/* The simulator supplies these, so that any other undefined name can be an error when linking. */
#pragma weak vpi_free_object
#pragma weak vpi_get
#pragma weak vpi_get_value
#pragma weak vpi_handle
#pragma weak vpi_iterate
#pragma weak vpi_put_value
#pragma weak vpi_register_systf
#pragma weak vpi_scan

/* Memory that lasts until the end of a call. */
struct block {
  struct block *next;
  unsigned int bytes[];
};

struct call {
  vpiHandle self;
  vpiHandle arguments;
  vpiHandle first;
  struct block *blocks;
};

static inline struct call begin_call(void) {
  vpiHandle self = vpi_handle(vpiSysTfCall, NULL);
  struct call call = {self, vpi_iterate(vpiArgument, self), NULL, NULL};
  return call;
}

static inline PLI_INT32 end_call(struct call *call) {
  if (call->arguments) vpi_free_object(call->arguments);
  while (call->blocks) {
    struct block *next = call->blocks->next;
    free(call->blocks);
    call->blocks = next;
  }
  return 0;
}

static inline void *allocate(struct call *call, size_t size) {
  struct block *block = calloc(1, sizeof(struct block) + size);
  if (!block) abort();
  block->next = call->blocks;
  call->blocks = block;
  return block->bytes;
}

static inline vpiHandle next_argument(struct call *call) {
  vpiHandle argument = vpi_scan(call->arguments);
  if (!call->first) call->first = argument;
  return argument;
}

static inline size_t words_of(vpiHandle value) { return (vpi_get(vpiSize, value) + 31) / 32; }

static inline unsigned int *next_words(struct call *call) {
  vpiHandle argument = next_argument(call);
  size_t count = words_of(argument);
  unsigned int *words = allocate(call, count * sizeof *words);
  s_vpi_value value = {.format = vpiVectorVal};
  vpi_get_value(argument, &value);
  for (size_t i = 0; i < count; i++) {
    words[i] = value.value.vector[i].aval & ~value.value.vector[i].bval;
  }
  return words;
}

static inline unsigned char next_char(struct call *call) { return next_words(call)[0]; }

static inline unsigned int next_int(struct call *call) { return next_words(call)[0]; }

static inline unsigned long long next_long(struct call *call) {
  unsigned int *words = next_words(call);
  return (unsigned long long)words[1] << 32 | words[0];
}

static inline const char *next_string(struct call *call) {
  s_vpi_value value = {.format = vpiStringVal};
  vpi_get_value(next_argument(call), &value);
  return strcpy(allocate(call, strlen(value.value.str) + 1), value.value.str);
}

static inline void put(struct call *call, vpiHandle to, const unsigned int *words, size_t count) {
  s_vpi_value value = {.format = vpiVectorVal};
  value.value.vector = allocate(call, count * sizeof(s_vpi_vecval));
  for (size_t i = 0; i < count; i++) value.value.vector[i].aval = words[i];
  vpi_put_value(to, &value, NULL, vpiNoDelay);
}

static inline void return_scalar(struct call *call, unsigned long long result) {
  unsigned int words[2] = {(unsigned int)result, (unsigned int)(result >> 32)};
  put(call, call->self, words, 2);
}

/* A wide result goes to the first argument. */
static inline void return_words(struct call *call, const unsigned int *words) {
  put(call, call->first, words, words_of(call->first));
}

static PLI_INT32 result_size(PLI_BYTE8 *bits) { return (PLI_INT32)(intptr_t)bits; }

/* Registers a task if there are no bits of result, and otherwise a function. */
static void register_call(const char *name, PLI_INT32 (*call)(PLI_BYTE8 *), intptr_t bits) {
  s_vpi_systf_data data = {
      .type = bits ? vpiSysFunc : vpiSysTask,
      .sysfunctype = vpiSizedFunc,
      .tfname = (PLI_BYTE8 *)name,
      .calltf = call,
      .sizetf = bits ? result_size : NULL,
      .user_data = (PLI_BYTE8 *)bits,
  };
  vpi_register_systf(&data);
}
