#include <endian.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* As in SocketCAN, the top bits of the identifier mark extended, remote and error frames. */
#define EXTENDED 0x80000000u
#define REMOTE_OR_ERROR 0x60000000u

struct frame {
    uint32_t id;
    uint32_t length;
    uint8_t data[64];
};

struct message;

bool unpack(const struct frame *frame, struct message *status);
bool pack(const struct message *status, struct frame *frame);
