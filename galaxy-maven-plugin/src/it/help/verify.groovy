def log = new File(basedir, 'build.log').text
assert log.contains('galaxy:generate (phase generate-resources)')
assert log.contains('force (-Dgalaxy.force)')
assert log.contains('routes.maxRange = 40 (a number from 0 to 100000)')
