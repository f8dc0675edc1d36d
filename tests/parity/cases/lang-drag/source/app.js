function box(id, left, top) {
  var style = { position: 'absolute', left: left + 'px', top: top + 'px', width: '100px', height: '100px' }
  return Ext.getBody().createChild({ id: id, style: style, html: id })
}

/** Presses at the first point, moves through the others, and lets go. */
function drag(points) {
  var steps = points.map(function (point, index) {
    return [index ? 'move' : 'down', point]
  })
  steps.push(['up', points[points.length - 1]])
  return function () {
    return Ext.Deferred.sequence(
      steps.map(function (step) {
        return function () {
          var at = { bubbles: true, cancelable: true, clientX: step[1][0], clientY: step[1][1], pointerType: 'mouse', pointerId: 1 }
          var node = document.elementFromPoint(at.clientX, at.clientY)
          node.dispatchEvent(new PointerEvent('pointer' + step[0], at))
          node.dispatchEvent(new MouseEvent('mouse' + step[0], at))
          return Ext.Deferred.delay(30)
        }
      }),
    )
  }
}

Ext.application({
  name: 'App',
  launch: function () {
    var piece = box('piece', 0, 0)
    new Ext.drag.Source({
      element: piece,
      groups: 'pieces',
      constrain: { horizontal: true },
      describe: function (info) {
        info.setData('name', 'pawn')
      },
      listeners: {
        dragend: function (source, info) {
          trace('dragend', info.valid, piece.getXY())
        },
      },
    })
    new Ext.drag.Target({
      element: box('square', 300, 0),
      groups: 'pieces',
      listeners: {
        drop: function (target, info) {
          info.getData('name').then(Ext.Function.pass(trace, 'dropped'))
        },
      },
    })

    var visited = {}
    new Ext.dd.DragZone(box('shelf', 0, 200), {
      ddGroup: 'books',
      animRepair: false,
      getDragData: function (event) {
        return { ddel: event.getTarget(), title: 'Emma' }
      },
      beforeDragEnter: function (target, event, id) {
        trace('before entering', id)
      },
      afterDragOver: function (target, event, id) {
        visited[id] = true
      },
      afterDragOut: function (target, event, id) {
        trace('left', id, visited)
      },
      beforeInvalidDrop: function () {
        trace('invalid drop')
      },
      afterValidDrop: function (target) {
        trace('valid drop', target.id)
      },
    })
    new Ext.dd.DropZone(box('desk', 300, 200), {
      ddGroup: 'books',
      getTargetFromEvent: function (event) {
        return event.getTarget('#desk')
      },
      onNodeEnter: function (node) {
        trace('node entered', node.id)
      },
      onNodeDrop: function (node, source, event, data) {
        trace('node drop', data.title)
        return true
      },
    })

    var doomed = new Ext.dd.DragSource(box('doomed', 500, 0), {
      onDrag: function () {
        trace('destroyed while dragged')
        Ext.defer(doomed.destroy, 1, doomed)
      },
    })

    new Ext.dd.DragTracker({
      el: box('knob', 0, 400),
      onEnd: function () {
        trace('tracked', this.getOffset())
      },
    })

    var area = new Ext.util.Region(0, 10, 10, 0)
    var point = Ext.util.Point.fromEvent({ pageX: 11, pageY: -4 }).translate(1, 1)
    trace('out of bounds', area.isOutOfBound(point), area.isOutOfBoundX(5), area.getOutOfBoundOffset(point), area.getOutOfBoundOffset('x', -2))
    trace('regions', new Ext.util.Region(-5, 20, 5, 5).constrainTo(area).getSize(), area.copy().translateBy({ x: 1, y: 2 }).getOffsetsTo(area), area.copy().setPosition(3, 4).right)
    trace('points', String(point.clone()), point.equals({ x: 12, y: -3 }), point.getDistanceTo({ x: 9, y: 1 }))
    trace('near', point.isCloseTo({ x: 10, y: -1 }, 2), point.isCloseTo({ x: 10, y: -3 }, { x: 3, y: 1 }), point.isWithin({ x: 15, y: -3 }, 4), point.roundedEquals({ x: 11.6, y: -3.2 }))
    var rounded = new Ext.util.Region(0.4, 10.6, 9.5, 1.2).round()
    trace('rounded', rounded.top, rounded.right, rounded.bottom, rounded.left)

    var Color = Ext.util.Color
    trace('colors', Color.create('blue').getHSL(), String(Color.fromString('#3a7').createDarker(0.1)), String(Color.fromHSL(200, 0.5, 0.4)))
    var paint = new Color().setFromString('#3a7')
    var fixed = function (number) { return number.toFixed(3) }
    trace('paint', fixed(paint.getBrightness()), paint.getHSV().map(fixed), String(new Color().setHSV(200, 0.5, 0.4)))
    paint.darken(0.1)
    var darker = String(paint)
    paint.lighten()
    trace('shades', darker, String(paint))
    Ext.Deferred.sequence([
      drag([[50, 50], [80, 55], [340, 60], [350, 60]]),
      drag([[50, 250], [80, 250], [330, 250], [340, 250], [200, 250]]),
      drag([[50, 250], [80, 250], [330, 250], [340, 250], [350, 250]]),
      drag([[550, 50], [580, 50], [600, 50]]),
      drag([[50, 450], [80, 450], [90, 470]]),
    ]).then(Ext.Function.bind(trace, null, ['done']))
  },
})
