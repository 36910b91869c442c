/* Usage: run-pytest ARGUMENT... Runs pytest with the plugin, as isolated as the suites in C. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/support/environment.h"

#define OPTIONS \
	"-q -p no:cacheprovider --import-mode=importlib --fanlight-timeout=60 " \
	"--fanlight-output='" BUILD_ROOT "/test-results'"

int main(int argc, char **argv)
{
	if (environment_isolate() &&
	    setenv("PYTHONPATH", SOURCE_ROOT "/tools/pytest-fanlight:" SOURCE_ROOT, true) == 0 &&
	    setenv("PYTHONPYCACHEPREFIX", BUILD_ROOT "/pycache", true) == 0 &&
	    setenv("PYTEST_PLUGINS", "pytest_fanlight", true) == 0 &&
	    setenv("PYTEST_ADDOPTS", OPTIONS, true) == 0) {
		/* Another on the path may belong to a Python that lacks the distribution's modules. */
		argv[0] = "/usr/bin/pytest";
		execv(argv[0], argv);
	}
	perror(argv[0]);
	return EXIT_FAILURE;
}
