# How the project's own targets are made.

# Warnings are errors, and the target joins those that clang-tidy checks.
function(our_code target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Werror
                         -Wno-missing-field-initializers)
  set_property(GLOBAL APPEND PROPERTY OUR_TARGETS ${target})
endfunction()

# add_room(FOLDER ROOMS_IT_MAY_USE...)
# A room's headers are reached only through its own folder of links, as "deltahat/ROOM/x.hpp", so
# including a room that is not listed fails to build.
function(add_room folder)
  cmake_path(GET folder FILENAME room)
  set(headers ${CMAKE_BINARY_DIR}/rooms/${room})
  file(MAKE_DIRECTORY ${headers}/deltahat)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${headers}/deltahat/${room} SYMBOLIC)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(${room} STATIC ${sources})
  target_include_directories(${room} PUBLIC ${headers})
  target_link_libraries(${room} PUBLIC ${ARGN})
  our_code(${room})
endfunction()

# A WebAssembly module with its JavaScript loader: NAME.wasm and NAME.js.
function(add_module target name source room)
  add_executable(${target} ${source})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name})
  target_link_libraries(${target} PRIVATE ${room})
  target_link_options(${target} PRIVATE -O2 --bind --no-entry -sMODULARIZE -sEXPORT_ES6
                      -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
  our_code(${target})
endfunction()

# Makes each file in shaders/ a string literal: #include "state.vert.inc".
function(embed_shaders target)
  file(GLOB shaders CONFIGURE_DEPENDS shaders/*)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shaders})
  foreach(shader ${shaders})
    cmake_path(GET shader FILENAME name)
    file(READ ${shader} source)
    file(CONFIGURE OUTPUT shaders/${name}.inc CONTENT "R\"glsl(@source@)glsl\"\n" @ONLY)
  endforeach()
  target_include_directories(${target} PRIVATE ${CMAKE_BINARY_DIR}/shaders)
endfunction()

# The target `tidy`. Each check depends on its object file, so it reruns when a header changes.
function(add_tidy_target)
  if(NOT EMSCRIPTEN)
    return()
  endif()
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} --cflags OUTPUT_VARIABLE flags)
  separate_arguments(flags UNIX_COMMAND "${flags}")
  list(FILTER flags INCLUDE REGEX "^--sysroot|^-iwithsysroot|^-D")
  list(APPEND flags --target=wasm32-unknown-emscripten -iwithsysroot/include/c++/v1)
  list(REVERSE flags)
  list(TRANSFORM flags PREPEND --extra-arg=)
  get_property(targets GLOBAL PROPERTY OUR_TARGETS)
  foreach(target ${targets})
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
      cmake_path(ABSOLUTE_PATH source)
      cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE name)
      set(object ${CMAKE_BINARY_DIR}/CMakeFiles/${target}.dir/${name}.o)
      add_custom_command(OUTPUT ${object}.tidy
                         COMMAND clang-tidy --quiet -p ${CMAKE_BINARY_DIR} ${flags} ${source}
                         COMMAND ${CMAKE_COMMAND} -E touch ${object}.tidy
                         DEPENDS ${object} ${PROJECT_SOURCE_DIR}/.clang-tidy
                         COMMENT "clang-tidy ${name}" VERBATIM)
      list(APPEND stamps ${object}.tidy)
    endforeach()
  endforeach()
  add_custom_target(tidy DEPENDS ${stamps})
endfunction()
