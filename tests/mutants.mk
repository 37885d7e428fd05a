#   make mutants      mutation testing of src/euclid and src/poly against src/tests/every_path.rs; an hour of CPU
#                     MUTANTS='--file src/poly/hensel.rs' chooses other files or passes other options
#
# The lists of caught and missed mutants go to target/mutants.out.

MUTANTS := --file 'src/euclid/**' --file 'src/poly/**'

.PHONY: mutants

# Some mutants allocate without end, hence the cap. Missed mutants and timeouts are statuses 2 and 3.
mutants: target/tools/bin/cargo-mutants | build-packages
	ulimit -v 4000000; RUST_BACKTRACE=0 $< mutants --output target --profile mutants --timeout 10 \
		--cargo-arg=--lib $(MUTANTS) -- every_path; case $$? in 0|2|3) ;; *) exit 1;; esac

target/tools/bin/cargo-mutants:
	cargo install cargo-mutants --version 27.1.0 --locked --debug --root target/tools
