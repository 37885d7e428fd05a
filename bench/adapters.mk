#   make bench-adapters   what artres_gmp.h and artres_flint.h add to a bare call, as a Markdown table

.PHONY: bench-adapters

bench-adapters: $(BENCH_OUT)/adapters
	$<

$(BENCH_OUT)/adapters: bench/adapters.c $(wildcard include/*.h) $(PACKAGE_STAMP)
	@scripts/need-packages libflint-dev libgmp-dev
	@mkdir -p $(@D)
	$(CC) -std=c11 -O2 -Wall -Wextra -Werror -Iinclude $< $(PACKAGE)/libartres.a -lflint -lgmp $(SYSTEM_LIBS) -o $@
