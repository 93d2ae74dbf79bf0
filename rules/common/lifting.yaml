format: 1
title: Lifting gear, and anything that carries people
