# libsamkit, shared and static. Only what api/samkit.h declares is visible in either.
OBJCOPY ?= objcopy
SONAME := libsamkit.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIBRARY := libsamkit.so.$(VERSION)

all: $(BUILD)/$(SHARED_LIBRARY) $(BUILD)/libsamkit.a

$(BUILD)/$(SHARED_LIBRARY): $(LIBRARY_OBJECTS) api/samkit.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),--version-script=api/samkit.map \
	    $(LIBRARY_OBJECTS) $(LIBRARIES) -o $@

# Once the objects are joined into one, their hidden symbols can be made local.
$(BUILD)/libsamkit.a: $(LIBRARY_OBJECTS)
	$(LD) -r $^ -o $(BUILD)/libsamkit.o
	$(OBJCOPY) --localize-hidden $(BUILD)/libsamkit.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/libsamkit.o

# The example includes the header by its installed name.
$(BUILD)/tidy/examples/library/example.ok: TIDY_FLAGS += -Iapi
