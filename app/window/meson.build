window_main = []
window_dep = []
