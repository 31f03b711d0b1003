# A user's project, which .ci/packages builds outside the checkout: from git, or else installed.
cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

if(LOCIS_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(locis GIT_REPOSITORY ${LOCIS_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(locis)
else()
  find_package(locis 0.1 REQUIRED)
endif()

add_executable(user main.cpp)
target_link_libraries(user PRIVATE locis::locis)
