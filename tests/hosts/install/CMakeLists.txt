cmake_minimum_required(VERSION 3.13)
project(user C)

find_package(artres 999 QUIET)
if(artres_FOUND)
  message(FATAL_ERROR "A version that is too low was accepted")
endif()
find_package(artres 0.1 REQUIRED)
find_package(artres REQUIRED)

add_executable(shared main.c)
target_link_libraries(shared artres::artres)
add_executable(static main.c)
target_link_libraries(static artres::static)
