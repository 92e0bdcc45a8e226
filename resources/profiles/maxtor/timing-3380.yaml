timing:
  seek: { averageMs: 27, fullMs: 52 }

cache:
  kilobytes: 32
