/* A program that the host keeps running: the shell, or an [app] of the config. */
#pragma once

#include "policy/state/package.h"
#include "policy/vocabulary/settings.h"

enum program_state {
	PROGRAM_WAITING, /* for its turn to start, or for its display */
	PROGRAM_RUNNING,
	PROGRAM_ENDING, /* the host has been told to end it */
};

/* Why a run of a program is over. */
enum ending {
	ENDING_EXITED,
	ENDING_NOT_RESPONDING,
	ENDING_NO_WINDOW,
	ENDING_IDLE,
	ENDING_CONFIG,
	ENDING_NO_DISPLAY,
};

struct program {
	WRITTEN_BY (supervision) {
		struct package *package; /* referenced */
		struct list link; /* policy.programs */
		struct program_settings settings;
		enum program_state state;
		enum ending ending; /* of the run that is ending, or else of the last */
		int wait; /* ms, after its next failure */
		int64_t starts_at; /* while it waits; TIME_NEVER if it is not to start again */
		int64_t started_at, failed_at;
		int64_t checks_at; /* when it is next looked at, while it runs */
		int64_t blank_since; /* it is connected and has no window; or TIME_NEVER */
		int64_t idle_at; /* or TIME_NEVER */
		bool used; /* since its start */
		bool outdated; /* the config has changed under this run */
	};
};
