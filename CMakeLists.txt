# For add_subdirectory and FetchContent: the core, and the plugin's headers. Meson builds the rest.
cmake_minimum_required(VERSION 3.16)
project(cegdac LANGUAGES C)

add_library(cegdac_headers INTERFACE)
target_include_directories(cegdac_headers INTERFACE core/include plugin/include)
add_library(cegdac::headers ALIAS cegdac_headers)

file(GLOB sources CONFIGURE_DEPENDS core/*.c core/kernels/*.c)
add_library(cegdac STATIC ${sources})
set_target_properties(cegdac PROPERTIES
  C_STANDARD 11 C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON)
target_link_libraries(cegdac PUBLIC cegdac_headers $<$<BOOL:${UNIX}>:m>)
add_library(cegdac::cegdac ALIAS cegdac)
