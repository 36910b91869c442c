/* A connection can outlive its process, and the next one with that pid is somebody else. */
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "tests/packages/home.h"
#include "util/count.h"

#define OWN_PIDS "unshare --map-root-user --pid --fork --kill-child --mount-proc "
#define HEIR " --backend headless --harness -- /usr/bin/python3 -B tests/packages/heir.py "

#define PEER_PIDFD 77
#define LOW_HALF (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 4 : 0)

/* From here on, SO_PEERPIDFD is as unknown as it is before Linux 6.5. */
static void age_the_kernel(void)
{
	struct sock_filter steps[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_getsockopt, 0, 3),
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2]) + LOW_HALF),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, PEER_PIDFD, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOPROTOOPT),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};
	struct sock_fprog filter = {COUNT(steps), steps};
	ck_assert_int_eq(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), 0);
	ck_assert_int_eq(prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter), 0);
}

TEST_LOOP(a_silent_connection_does_not_take_the_name_of_its_pids_heir, 2)
{
	if (_i == 1) {
		age_the_kernel();
	}
	const char *refusal = process_output(OWN_PIDS "fanlight --no-shell" HEIR "speak");
	ASSERT_CONTAINS(refusal, "grant sandbox:unknown overlay");
}

TEST(an_heirs_notification_does_not_take_the_name_of_the_old_connection)
{
	ASSERT_CONTAINS(process_output(OWN_PIDS "dbus-run-session -- fanlight" HEIR "notify"),
	                home_program("notify-send"));
}
