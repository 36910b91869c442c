# Builds the demo by itself, against an installed Fanlight.
cmake_minimum_required(VERSION 4.4)
project(bubble LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Widgets)
find_package(FanlightQt6 REQUIRED)

add_executable(bubble bubble.cpp)
target_link_libraries(bubble PRIVATE Qt6::Widgets Fanlight::Qt6)
