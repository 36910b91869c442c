/* The binding as an app's author gets it. */
#include "tests/qt/puppet.h"

TEST(the_reference_is_what_the_headers_say)
{
	struct process *diff =
		process_run("sh -c 'bindings/qt/generate_reference.py | diff docs/qt-reference.md -'");
	ck_assert_msg(diff->status == 0,
	              "run bindings/qt/generate_reference.py >docs/qt-reference.md\n%.1000s",
	              diff->out.text);
}

TEST(an_app_builds_with_cmake_or_pkg_config_and_runs)
{
	const char *stage = folder_path("stage"), *app = folder_path("app");
	process_output("tests/client/staged.sh %s install %s", stage, BUILD_ROOT);
	folder_write("app/main.cpp", "#include <QtGui/qguiapplication.h>\n"
	                             "#include <fanlight-qt6/fanlight.h>\n"
	                             "int main(int argc, char **argv) {\n"
	                             "	QGuiApplication app(argc, argv);\n"
	                             "	return !Fanlight::Session::instance()->showToast(\"Built\");\n"
	                             "}\n");
	folder_write("app/CMakeLists.txt", "cmake_minimum_required(VERSION 4.4)\n"
	                                   "project(app CXX)\n"
	                                   "find_package(FanlightQt6 0.1 REQUIRED)\n"
	                                   "add_executable(app main.cpp)\n"
	                                   "target_link_libraries(app Fanlight::Qt6)\n");
	process_output("cmake -G Ninja -S %s -B %s '-DCMAKE_CXX_FLAGS=%s'"
	               " -DFanlightQt6_DIR=$(find %s -name FanlightQt6)",
	               app, app, SANITIZE, stage);
	process_output("cmake --build %s", app);
	process_output("tests/client/staged.sh %s build fanlight-qt6 c++ %s %s/CMakeFiles/*/main.cpp.o"
	               " -o %s/other",
	               stage, SANITIZE, app, app);

	desk_start(NO_DESKTOP);
	process_output("%s/app", app);
	process_output("%s/other", app);
	ASSERT_CONTAINS(ctl_toasts(), "Built");
}
