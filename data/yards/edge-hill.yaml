# The Edge Hill method at a size for practice: trains of up to 9 wagons. The report's own example has 8 tracks.
working: yard
id: edge-hill
name: Edge Hill
tracks: 3
