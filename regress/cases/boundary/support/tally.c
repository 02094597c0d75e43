/* The C side of the BDPI case. */
#include <string.h>

static unsigned long long total;

void tally_add(unsigned int amount) { total += amount; }

unsigned long long tally_take(void) {
  unsigned long long taken = total;
  total = 0;
  return taken;
}

unsigned char text_length(char *text) { return (unsigned char)strlen(text); }

void reverse_words(unsigned int *result, unsigned int *words, unsigned char count) {
  for (int i = 0; i < count; i++) {
    result[i] = words[count - 1 - i];
  }
}
