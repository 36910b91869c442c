/*
 * Declares check(3) tests that register themselves. Each source file is a suite, named after it.
 *
 * Every test runs in a process of its own, at the root of the source tree, in the environment of
 * environment.h. An executable runs the suites named in its arguments, or else all of them.
 * CK_RUN_CASE=name picks one test, and CK_FORK=no keeps it in one process for a debugger.
 */
#pragma once

#include <check.h>

#include "util/count.h"

/* TEST(name_states_the_rule) { ... } */
#define TEST(name) TEST_LOOP(name, 1)

/* Runs the body `count` times, each as a test of its own, with `_i` counting from 0. */
#define TEST_LOOP(name, count) \
	static void name(int _i); \
	__attribute__((constructor)) static void name##_register(void) \
	{ \
		static const TTest test = {#name, name, __FILE__, __LINE__}; \
		test_register(&test, (int)(count)); \
	} \
	static void name(int _i)

/* Runs the body for each element of the array `rows`, with `row` pointing at it. */
#define TEST_EACH(name, rows) \
	static void name##_row(typeof(&(rows)[0]) row); \
	TEST_LOOP(name, COUNT(rows)) \
	{ \
		name##_row(&(rows)[_i]); \
	} \
	static void name##_row(typeof(&(rows)[0]) row)

/* Runs the two functions around every test of the folder, in the test's process. One per folder. */
#define TEST_FIXTURE(set_up, tear_down) \
	__attribute__((constructor)) static void test_fixture_register(void) \
	{ \
		test_set_fixture(set_up, tear_down); \
	}

void test_register(const TTest *test, int count);
void test_set_fixture(SFun set_up, SFun tear_down);
