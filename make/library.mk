# libsamkit, shared and static. Only what api/samkit.h declares is visible in either.
OBJCOPY ?= objcopy
MAJOR_VERSION := $(firstword $(subst ., ,$(VERSION)))
ifeq ($(SYSTEM),Darwin)
LINK_NAME := libsamkit.dylib
SONAME := libsamkit.$(MAJOR_VERSION).dylib
SHARED_LIBRARY := libsamkit.$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -install_name $(LIBDIR)/$(SONAME) -current_version $(VERSION)
LOCALISE := true # the linker has done it
else
LINK_NAME := libsamkit.so
SONAME := libsamkit.so.$(MAJOR_VERSION)
SHARED_LIBRARY := libsamkit.so.$(VERSION)
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME),--version-script=api/samkit.map
LOCALISE := $(OBJCOPY) --localize-hidden
endif

all: $(BUILD)/$(SHARED_LIBRARY) $(BUILD)/libsamkit.a

$(BUILD)/$(SHARED_LIBRARY): $(LIBRARY_OBJECTS) api/samkit.map
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) $(LIBRARY_OBJECTS) $(LIBRARIES) -o $@

# Once the objects are joined into one, their hidden symbols can be made local.
$(BUILD)/libsamkit.a: $(LIBRARY_OBJECTS)
	$(LD) -r $^ -o $(BUILD)/libsamkit.o
	$(LOCALISE) $(BUILD)/libsamkit.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/libsamkit.o

# The examples include the header by its installed name.
$(BUILD)/tidy/examples/library/%.ok: TIDY_FLAGS += -Iapi
