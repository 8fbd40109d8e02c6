/* Times one message's functions on the frames that it reads. The message's header is given with -include. */
#include <stdio.h>
#include <time.h>

enum { ROUNDS = 3000, PASSES = 20 };

static struct frame received[COUNT], sent[COUNT];
static struct message values[COUNT];
static volatile double total;

static void decode(void)
{
    double sum = 0;
    for (int index = 0; index < COUNT; index++) {
        struct message status;
        if (unpack(&received[index], &status))
            sum += total_of(&status);
    }
    total = sum;
}

static void encode(void)
{
    for (int index = 0; index < COUNT; index++)
        pack(&values[index], &sent[index]);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* Prints a line with the nanoseconds a frame of each round. */
static void measure(void (*pass)(void))
{
    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        for (int count = 0; count < PASSES; count++)
            pass();
        printf("%f ", (now() - start) / PASSES / COUNT);
    }
    printf("\n");
}

int main(int count, char **arguments)
{
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (file == NULL || fread(received, sizeof received, 1, file) != 1) {
        fprintf(stderr, "Name a file of %d frames.\n", COUNT);
        return 1;
    }

    for (int index = 0; index < COUNT; index++)
        unpack(&received[index], &values[index]);
    measure(decode);
    measure(encode);
    if (memcmp(received, sent, sizeof sent) != 0) {
        fprintf(stderr, "The C code packs other frames than it unpacked.\n");
        return 1;
    }

    printf("%.17g\n", total);
    return 0;
}
