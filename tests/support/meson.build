support_dep = engine_dep

# A window test runs as: test(name, headless, args: [program, '--tap'], …).
headless = find_program('headless')
