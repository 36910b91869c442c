/*
 * A sandbox chooses its own mounts, and one of FUSE can keep a caller waiting for ever. So nothing
 * here opens a file of the peer's, and statx() uses only what is cached.
 */
#include "compositor/packages/peer.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/packages/script.h"

/* From Linux 6.5. A few architectures give it another number. */
#if !defined(SO_PEERPIDFD) && !defined(__hppa__) && !defined(__sparc__)
#define SO_PEERPIDFD 77
#endif

#define DELETED " (deleted)"
#define LINE_SIZE 1024
#define PIPE "pipe:"
#define PIPE_NAME_SIZE 32
#define MAX_DESCRIPTORS 256 /* that are looked at in one process */
/* In /proc/PID/stat, counted from the field after the name. */
#define FIELD_PARENT 1
#define FIELD_BIRTH 19

static bool look_at(int folder, const char *name, struct statx *status)
{
	return statx(folder, name, AT_STATX_DONT_SYNC, STATX_INO, status) == 0;
}

static bool same_device(const struct statx *a, const struct statx *b)
{
	return a->stx_dev_major == b->stx_dev_major && a->stx_dev_minor == b->stx_dev_minor;
}

static bool same_file(const struct statx *a, const struct statx *b)
{
	return same_device(a, b) && a->stx_ino == b->stx_ino;
}

/* Whether an entry of /proc/PID, such as its root or a namespace, is the same as ours. */
static bool shares(int process, const char *entry)
{
	char path[64];
	snprintf(path, sizeof(path), "/proc/self/%s", entry);
	struct statx ours, theirs;
	if (!look_at(AT_FDCWD, path, &ours)) {
		/* The kernel is built without this kind of namespace. */
		return errno == ENOENT;
	}
	return look_at(process, entry, &theirs) && same_file(&ours, &theirs);
}

static FILE *open_entry(int process, const char *entry)
{
	int fd = openat(process, entry, O_RDONLY | O_CLOEXEC);
	FILE *file = fd >= 0 ? fdopen(fd, "r") : NULL;
	if (fd >= 0 && !file) {
		close(fd);
	}
	return file;
}

/* Finds the first line that starts with `prefix`, and keeps what follows that. */
static bool read_line(int process, const char *entry, const char *prefix, char rest[LINE_SIZE])
{
	FILE *file = open_entry(process, entry);
	char *line = NULL;
	size_t size = 0;
	bool found = false;
	while (file && !found && getline(&line, &size, file) > 0) {
		found = strncmp(line, prefix, strlen(prefix)) == 0;
	}
	if (found) {
		snprintf(rest, LINE_SIZE, "%s", line + strlen(prefix));
	}
	if (file) {
		fclose(file);
	}
	free(line);
	return found;
}

/*
 * A process that guards secrets, as a screen locker does, hides its root and its namespaces. Its
 * mounts still show, and each has a number that no other namespace has.
 */
static bool has_our_mounts(int process)
{
	char ours[LINE_SIZE], theirs[LINE_SIZE];
	return read_line(AT_FDCWD, "/proc/self/mountinfo", "", ours) &&
	       read_line(process, "mountinfo", "", theirs) && strcmp(ours, theirs) == 0;
}

/*
 * A service with a private /tmp has its own mounts, as a sandbox does. But a sandbox also has
 * another root or other pids, or has given up new privileges, which it cannot undo.
 */
static bool is_confined(int process)
{
	struct statx root;
	if (!look_at(process, "root", &root)) {
		return !has_our_mounts(process);
	}
	if (!shares(process, "root") || !shares(process, "ns/pid")) {
		return true;
	}
	if (shares(process, "ns/mnt") && shares(process, "ns/user")) {
		return false;
	}
	char value[LINE_SIZE];
	return !read_line(process, "status", "NoNewPrivs:", value) || strtol(value, NULL, 10) != 0;
}

/* The kernel gives the path as the peer's own mounts spell it, so it may be a disguise. */
static bool runs_our_file(int process, char *path, bool confined)
{
	struct statx running, ours;
	if (!look_at(process, "exe", &running)) {
		return false;
	}
	if (look_at(AT_FDCWD, path, &ours) && same_file(&running, &ours)) {
		return true;
	}
	/* A program that was upgraded while it ran is still the same package. */
	char *mark = strrchr(path, ' ');
	if (confined || !mark || strcmp(mark, DELETED) != 0) {
		return false;
	}
	*mark = '\0';
	return shares(process, "ns/mnt") ||
	       (look_at(AT_FDCWD, path, &ours) && same_device(&running, &ours));
}

static void inspect(struct peer_facts *facts, int process)
{
	facts->confined = is_confined(process);
	char *path = facts->executable;
	ssize_t length = readlinkat(process, "exe", path, sizeof(facts->executable) - 1);
	if (length > 0 && !runs_our_file(process, path, facts->confined)) {
		path[0] = '\0';
		facts->confined |= !shares(process, "ns/mnt");
	}
	if (!facts->confined) {
		script_of_process(facts->script, process, path);
	}
}

/* The descriptor stays with this process, whoever gets its pid later. */
static int open_process(pid_t pid)
{
	char path[32];
	snprintf(path, sizeof(path), "/proc/%d", (int)pid);
	return open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

/* A connection can outlive the process that made it, whose pid then goes to another. */
static bool has_ended(int socket)
{
#ifdef SO_PEERPIDFD
	struct pollfd process = {.events = POLLIN};
	socklen_t size = sizeof(process.fd);
	if (getsockopt(socket, SOL_SOCKET, SO_PEERPIDFD, &process.fd, &size) != 0) {
		return errno != ENOPROTOOPT;
	}
	bool ended = poll(&process, 1, 0) != 0;
	close(process.fd);
	return ended;
#else
	return false;
#endif
}

void peer_of_socket(struct peer_facts *facts, int socket, struct peer_process remembered)
{
	struct ucred credentials = {.uid = (uid_t)-1};
	socklen_t size = sizeof(credentials);
	getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &credentials, &size);
	*facts = (struct peer_facts){.uid = credentials.uid, .confined = true};
	/* Another user's process could borrow any executable's name by running it after connecting. */
	if (facts->uid != geteuid()) {
		return;
	}
	int process = credentials.pid == getpid() ? open_process(getpid()) : peer_open(remembered);
	if (process >= 0) {
		inspect(facts, process);
		close(process);
	}
}

void peer_of_process(struct peer_facts *facts, pid_t pid)
{
	*facts = (struct peer_facts){.uid = geteuid(), .confined = true};
	int process = open_process(pid);
	if (process < 0) {
		return;
	}
	char uids[LINE_SIZE];
	if (read_line(process, "status", "Uid:", uids)) {
		char *effective = uids + strspn(uids, "\t");
		facts->uid = (uid_t)strtoul(effective + strcspn(effective, "\t"), NULL, 10);
		if (facts->uid == geteuid()) {
			inspect(facts, process);
		}
	}
	close(process);
}

bool peer_lineage(pid_t pid, pid_t *parent, unsigned long long *birth)
{
	char path[32], text[LINE_SIZE] = "";
	snprintf(path, sizeof(path), "/proc/%d/stat", (int)pid);
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0) {
		return false;
	}
	/* A process chooses its name, which may hold brackets, spaces and newlines. */
	char *rest = read(fd, text, sizeof(text) - 1) > 0 ? strrchr(text, ')') : NULL;
	close(fd);
	strsep(&rest, " ");
	for (int i = 0; rest; i++) {
		const char *field = strsep(&rest, " ");
		if (i == FIELD_PARENT) {
			*parent = (pid_t)strtol(field, NULL, 10);
		} else if (i == FIELD_BIRTH) {
			*birth = strtoull(field, NULL, 10);
			return true;
		}
	}
	return false;
}

struct peer_process peer_remember(int socket)
{
	struct ucred credentials = {0};
	socklen_t size = sizeof(credentials);
	getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &credentials, &size);
	struct peer_process process = {.pid = credentials.pid};
	pid_t parent = 0;
	bool known = process.pid != getpid() && peer_lineage(process.pid, &parent, &process.birth) &&
	             !has_ended(socket);
	return known ? process : (struct peer_process){0};
}

/* If the process is still there after the folder is opened, that folder is its own. */
int peer_open(struct peer_process process)
{
	int folder = process.pid ? open_process(process.pid) : -1;
	pid_t parent = 0;
	unsigned long long birth = 0;
	if (folder >= 0 && (!peer_lineage(process.pid, &parent, &birth) || birth != process.birth)) {
		close(folder);
		return -1;
	}
	return folder;
}

/*
 * Looks for the pipe called `name`, or if that is empty for any, whose name it writes. Standard
 * streams do not count, since all that one terminal starts have the same.
 */
static bool find_pipe(int process, char name[PIPE_NAME_SIZE])
{
	int fd = openat(process, "fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	DIR *folder = fd >= 0 ? fdopendir(fd) : NULL;
	if (!folder) {
		if (fd >= 0) {
			close(fd);
		}
		return false;
	}
	bool found = false;
	const struct dirent *entry = NULL;
	for (int i = 0; i < MAX_DESCRIPTORS && !found && (entry = readdir(folder)); i++) {
		char target[PIPE_NAME_SIZE] = "";
		found = strtol(entry->d_name, NULL, 10) > STDERR_FILENO &&
		        readlinkat(fd, entry->d_name, target, sizeof(target) - 1) > 0 &&
		        strncmp(target, PIPE, strlen(PIPE)) == 0 && (!*name || strcmp(target, name) == 0);
		if (found) {
			memcpy(name, target, sizeof(target));
		}
	}
	closedir(folder);
	return found;
}

/* NSpid lists its pid in each namespace, from ours inwards. */
static bool is_first_of_sandbox(int process)
{
	char pids[LINE_SIZE];
	const char *last = read_line(process, "status", "NSpid:\t", pids) ? strrchr(pids, '\t') : NULL;
	return last && strtol(last, NULL, 10) == 1;
}

static bool are_tied(int process, int keeper)
{
	struct statx pids, kept;
	if (look_at(process, "ns/pid", &pids) && look_at(keeper, "ns/pid", &kept) &&
	    same_file(&pids, &kept)) {
		return true;
	}
	char lifeline[PIPE_NAME_SIZE] = "";
	return find_pipe(keeper, lifeline) && find_pipe(process, lifeline);
}

bool peer_is_tied_to(pid_t pid, pid_t keeper)
{
	int process = open_process(pid);
	if (process < 0) {
		return false;
	}
	int first = open_process(keeper);
	bool tied = first >= 0 && is_first_of_sandbox(first) && are_tied(process, first);
	if (first >= 0) {
		close(first);
	}
	close(process);
	return tied;
}
