# What the builds for Windows and the web share. make/cross-libraries fills each one's libraries/.
CROSS_PACKAGES := dpkg-dev xz-utils bzip2
CROSS_SOURCES := $(LIBRARY_SOURCES) $(SUPPORT_SOURCES) $(EMBEDDED_SOURCES)

# $(call cross_flags,FOLDER)
cross_flags = -std=c11 -D_XOPEN_SOURCE=700 -DSAMKIT_VERSION='"$(VERSION)"' -DWITHOUT_LAPACK -I. \
    -isystem $1/libraries/include $(WARNINGS) -O2 -MD -MP
# $(call cross_libraries,FOLDER)
cross_libraries = $(wildcard $1/libraries/lib/*.a)
