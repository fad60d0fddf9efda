# The settings of this robot's agent. After a change: sudo systemctl restart roost-agent
# A flag (--state-dir) wins over the environment (ROOST_STATE_DIR), which wins over this file.
# Relative paths start from this file's directory. "roost provision" writes such a file per robot.

# The mission to follow until an operator deploys a revision.
mission: mission.yaml

# This robot's name. No other robot in the swarm may have it.
#id: r1

# Where it stands at its first start. After that it remembers, unless you change this line.
#site: A

# One URL, or a list with the stand-bys after the first. A mission with zones names its own.
#broker: mqtts://hub.local:8883

# What moves the robot: timed (only waits), serial:DEVICE, process:COMMAND, nav2 or vda5050:URL.
#drive: timed

# Seconds that a move may take on top of twice its travel time.
#move_timeout: 120

# Hold still after starting, until "roost resume".
#paused: false

# The login at the broker. The password stands in a file of its own, or in ROOST_PASSWORD.
#username: r1
#password_file: password

# The authority behind the broker's certificate, and this robot's own certificate and key if the
# broker asks for one. All are PEM files.
#ca_file: ca.pem
#cert_file: robot.pem
#key_file: robot.key

# The operator's public key. With it, a revision, pause or release must be signed.
#operator_key: operator.pub

# Where the site and mission outlast a power cut, and where the field log goes. These are the
# service's defaults, and the only directories that it may write to.
#state_dir: /var/lib/roost
#log_dir: /var/log/roost

# Megabytes for the field log. Its oldest files give way.
#log_budget: 256

# Fixes the robot's random draws.
#seed: 1
