"""What is measured on one model of the corpus. Tests take a sample, and benchmarks all."""
