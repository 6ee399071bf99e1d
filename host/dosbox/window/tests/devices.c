/* Disk images, and the network on loopback. */
#include "assemble.h"

#include <arpa/inet.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *screen_after(const char *conf) {
    ck_assert_int_eq(chdir(test_path(".")), 0);
    const test_result *run = HEADLESS("--conf", test_text_file("conf", conf));
    test_assert_ended(run, 0, "");
    return run->out;
}

TEST(a_cd_is_an_image_or_a_folder) {
    ck_assert_int_eq(mkdir(test_path("disc"), 0700), 0);
    test_text_file("disc/A.TXT", "from the disc");
    test_assert_ended(TEST_RUN("genisoimage", "-o", test_path("a.iso"), test_path("disc")), 0, "");
    test_text_file("a.cue", "FILE \"a.iso\" BINARY\n TRACK 01 MODE1/2048\n  INDEX 01 00:00:00\n");
    ASSERT_CONTAINS(screen_after("[autoexec]\nimgmount d a.iso -t iso\ntype d:a.txt"), "the disc");
    ASSERT_CONTAINS(screen_after("[autoexec]\nimgmount d a.cue -t iso\ntype d:a.txt"), "the disc");
    ASSERT_CONTAINS(screen_after("[autoexec]\nmount d disc -t cdrom\ntype d:a.txt"), "the disc");
    ASSERT_CONTAINS(screen_after("[autoexec]\nmount -cd"), "cannot drive a real CD-ROM");
}

TEST(a_floppy_image_boots) {
    /* mov ax, 0E21h; int 10h; jmp $ */
    static uint8_t disk[360 * 1024] = {0xB8, '!', 0x0E, 0xCD, 0x10, 0xEB, 0xFE, [510] = 0x55, 0xAA};
    test_write_file(test_path("A.IMG"), disk, sizeof disk);
    const char *batch = test_text_file("GO.BAT", "@boot A.IMG\r\n");
    ASSERT_CONTAINS(HEADLESS("--frames", "20", batch)->out, "!");
}

static int bound_socket(int type, int *port) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    const int opened = socket(AF_INET, type, 0);
    ck_assert(bind(opened, (struct sockaddr *)&address, size) == 0 &&
              getsockname(opened, (struct sockaddr *)&address, &size) == 0);
    *port = ntohs(address.sin_port);
    return opened;
}

/* A registration is an IPX header for socket 2. The answer has the client's address in it. */
TEST(ipx_registers_with_a_server) {
    int port = 0;
    const int server = bound_socket(SOCK_DGRAM, &port);
    const pid_t child = fork();
    if (child == 0) {
        uint8_t header[64] = {0};
        struct sockaddr client;
        socklen_t size = sizeof client;
        const bool fits =
            recvfrom(server, header, sizeof header, 0, &client, &size) == 30 && header[17] == 2;
        memcpy(header + 10, "\x7F\0\0\1\x12\x34", 7);
        _exit(sendto(server, header, 30, 0, &client, size) == 30 && fits ? 0 : 1);
    }
    const char *conf = TEXT("[ipx]\nipx=true\n[autoexec]\nipxnet connect 127.0.0.1 %d\n", port);
    ASSERT_CONTAINS(screen_after(conf), "connected to server");
    int status = -1;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
}

TEST(ipx_is_off_by_default) {
    ASSERT_CONTAINS(screen_after("[autoexec]\nipxnet"), "Illegal command");
}

/* The far end answers the first return that it gets with "OK". */
static int answering_port(void) {
    int port = 0;
    const int server = bound_socket(SOCK_STREAM, &port);
    ck_assert_int_eq(listen(server, 1), 0);
    if (fork() == 0) {
        const int peer = accept(server, NULL, NULL);
        for (char byte = 0; byte != '\r' && read(peer, &byte, 1) == 1;) {
        }
        char rest = 0;
        _exit(write(peer, "far OK", 6) == 6 && read(peer, &rest, 1) >= 0 ? 0 : 1);
    }
    return port;
}

TEST(a_null_modem_carries_bytes_both_ways) {
    const char *conf = TEXT("[serial]\nserial1=nullmodem server:127.0.0.1 port:%d transparent:1\n",
                            answering_port());
    const char *program = assemble(CHECKS "serial.asm", "");
    ASSERT_CONTAINS(HEADLESS("--conf", test_text_file("conf", conf), program, "hello")->out,
                    "far OK");
}

TEST(a_modem_dials) {
    assemble(CHECKS "serial.asm", "-DUNTIL=84");
    const char *conf = TEXT("[serial]\nserial1=modem listenport:0\n[autoexec]\nmount c .\n"
                            "@c:case atd127.0.0.1:%d\n",
                            answering_port());
    ASSERT_CONTAINS(screen_after(conf), "CONNECT");
}
