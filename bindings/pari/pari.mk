# The plugin for PARI/GP. docs/pari.md is the manual.
#
#   make pari             builds it, in target/pari
#   make install-pari     `make install`, and then the plugin, its header and the GP file
#   make uninstall-pari   removes those three, with the same settings
#   make bench-pari       what the plugin adds to a bare call, as a Markdown table
#
# PARI_PREFIX=DIR builds for the PARI that is installed there, in place of the system's.

DATADIR ?= $(PREFIX)/share
TO_GP := $(DESTDIR)$(DATADIR)/artres

PARI_OUT := target/pari
PARI_LINK_NAME := $(subst artres,artres_pari,$(LINK_NAME))
PARI_SONAME := $(subst artres,artres_pari,$(SONAME))
# The plugin finds libartres beside itself.
PARI_BESIDE := -Wl,-rpath,'$(OWN_DIRECTORY)'
ifeq ($(suffix $(LINK_NAME)),.dylib)
PARI_SHARED := -dynamiclib -install_name '$(LIBDIR)/$(PARI_SONAME)'
else
PARI_SHARED := -shared -Wl,-soname,$(PARI_SONAME),-z,defs,-z,relro,-z,now
endif
PARI_CC := $(CC) -std=gnu11 -O2 -Wall -Wextra -Iinclude $(if $(PARI_PREFIX),-isystem '$(PARI_PREFIX)/include') \
	$(CPPFLAGS) $(CFLAGS)
PARI_LIBS := $(if $(PARI_PREFIX),-L'$(PARI_PREFIX)/lib' -Xlinker -rpath -Xlinker '$(PARI_PREFIX)/lib') \
	$(LDFLAGS) $(PACKAGE)/$(SHARED) -lpari -pthread

.PHONY: pari install-pari uninstall-pari bench-pari

# It is compiled each time, since make cannot tell that PARI has changed.
pari: all
	@$(if $(PARI_PREFIX),true,scripts/need-packages libpari-dev)
	@mkdir -p $(PARI_OUT)
	$(PARI_CC) -fPIC $(PARI_SHARED) $(PARI_BESIDE) $(wildcard bindings/pari/*.c) $(PARI_LIBS) -o $(PARI_OUT)/$(PARI_SONAME)

install-pari: install pari
	umask 022 && mkdir -p '$(TO_GP)'
	install -m 644 bindings/pari/artres_pari.h '$(TO_INCLUDE)'
	install -m 644 $(PARI_OUT)/$(PARI_SONAME) '$(TO_LIB)'
	ln -sf $(PARI_SONAME) '$(TO_LIB)/$(PARI_LINK_NAME)'
	awk -f bindings/pari/gp-file.awk bindings/pari/artres_pari.h | \
		$(FILL) -e 's|@PLUGIN@|$(PARI_SONAME)|' > '$(TO_GP)/artres.gp'
	chmod 644 '$(TO_GP)/artres.gp'
	@$(REFRESH_LOADER)
	@echo 'In GP: read("$(DATADIR)/artres/artres.gp")'

uninstall-pari: absolute-paths
	rm -f '$(TO_INCLUDE)/artres_pari.h' '$(TO_LIB)/$(PARI_SONAME)' '$(TO_LIB)/$(PARI_LINK_NAME)' '$(TO_GP)/artres.gp'
	rmdir '$(TO_GP)' 2>/dev/null || true
	@$(REFRESH_LOADER)

bench-pari: pari
	ln -sf ../../$(PACKAGE)/$(SHARED) $(PARI_OUT)/$(SONAME)
	$(PARI_CC) -Werror -Ibindings/pari bench/pari.c $(PARI_OUT)/$(PARI_SONAME) $(PARI_BESIDE) $(PARI_LIBS) \
		-o $(PARI_OUT)/bench
	$(PARI_OUT)/bench
