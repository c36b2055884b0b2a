// Draws the page's charts, a few at a time so that the page answers at once.
"use strict";
(() => {
  const charts = JSON.parse(document.getElementById("charts").textContent);
  const boxes = document.querySelectorAll(".chart");
  const soft = "#59636e";
  const text = { color: soft, fontSize: 11 };
  const digits = (value) => (value === null ? "-" : String(Number(value.toPrecision(4))));

  function band(chart, layer) {
    const stretches = [[]];
    layer.values.forEach((value, i) => {
      if (value === null || layer.lower[i] === null) stretches.push([]);
      else stretches[stretches.length - 1].push(i);
    });
    const outline = (api, stretch) => {
      const edge = (values) => stretch.map((i) => api.coord([chart.positions[i], values[i]]));
      return {
        type: "polygon",
        shape: { points: edge(layer.values).concat(edge(layer.lower).reverse()) },
        style: { fill: layer.colour, opacity: chart.shade },
      };
    };
    return {
      type: "custom",
      silent: true,
      data: [[chart.positions[0], chart.y.min]],
      renderItem: (_, api) => ({ type: "group", children: stretches.map((s) => outline(api, s)) }),
    };
  }

  function series(chart, layer) {
    if (layer.mark === "band") return band(chart, layer);
    const common = { color: layer.colour, emphasis: { disabled: true } };
    if (layer.mark === "bars") {
      return { ...common, type: "bar", stack: "all", barCategoryGap: "20%", data: layer.values };
    }
    const data = layer.values.map((value, i) => [chart.positions[i], value]);
    if (layer.mark === "points") return { ...common, type: "scatter", symbolSize: 4, z: 4, data };
    const alone = (v, i, all) => v !== null && all[i - 1] == null && all[i + 1] == null;
    return {
      ...common,
      type: "line",
      symbol: "circle",
      showSymbol: layer.values.some(alone),
      lineStyle: { width: data.length > 150 ? 1 : 1.7, type: layer.mark === "line" ? "solid" : [5, 3] },
      data,
    };
  }

  function tooltip(chart, hovered) {
    const i = (hovered.find((item) => item.seriesType !== "custom") || hovered[0]).dataIndex;
    const box = document.createElement("div");
    box.style.whiteSpace = "pre";
    const lines = chart.layers.map((layer) => {
      const from = layer.mark === "band" ? `${digits(layer.lower[i])} to ` : "";
      return `${layer.name}: ${from}${digits(layer.values[i])}`;
    });
    box.textContent = [chart.labels[i] || digits(chart.positions[i]), ...lines].join("\n");
    return box;
  }

  function horizontal(chart, width) {
    const { ticks, labels, min, max, title } = chart.x;
    const longest = 6.5 * Math.max(0, ...labels.map((label) => label.length));
    const slanted = chart.labels.length > 0 && longest * ticks.length > width - 50;
    const axis = {
      name: title,
      nameLocation: "middle",
      nameGap: slanted ? 22 + 0.55 * longest : 22,
      nameTextStyle: text,
      axisLine: { show: true, onZero: false, lineStyle: { color: soft } },
      splitLine: { show: false },
    };
    if (chart.labels.length === 0) {
      const axisLabel = {
        ...text,
        hideOverlap: true,
        showMinLabel: ticks[0] === min,
        showMaxLabel: ticks[ticks.length - 1] === max,
        formatter: (value) => String(Number(value.toPrecision(10))),
      };
      return { ...axis, type: "value", min, max, splitNumber: Math.max(3, ticks.length), axisLabel };
    }
    const interval = (i) => ticks.includes(i);
    const formatter = (_, i) => labels[ticks.indexOf(i)];
    return {
      ...axis,
      type: "category",
      data: chart.labels,
      axisTick: { alignWithLabel: true, interval },
      axisLabel: { ...text, interval, formatter, rotate: slanted ? 35 : 0 },
    };
  }

  function vertical({ ticks, labels, min, max, title }) {
    const step = Number((ticks[1] - ticks[0]).toPrecision(1));
    return {
      type: "value",
      min,
      max,
      interval: step,
      name: title,
      nameLocation: "middle",
      nameGap: 14 + 6.5 * Math.max(...labels.map((label) => label.length)),
      nameTextStyle: text,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...text, formatter: (value) => labels[Math.round((value - min) / step)] },
      splitLine: { lineStyle: { color: ticks.map((tick) => (tick === 0 ? "#a8b0b9" : "#eceff2")) } },
    };
  }

  // The view box lets a printed chart shrink to its column.
  function fit(box) {
    box.querySelector("svg").setAttribute("viewBox", `0 0 ${box.clientWidth} ${box.clientHeight}`);
  }

  function draw(chart, box) {
    echarts.init(box, null, { renderer: "svg" }).setOption({
      animation: false,
      grid: { left: chart.y.title ? 24 : 4, right: 14, top: 10, bottom: chart.x.title ? 20 : 4, containLabel: true },
      tooltip: { trigger: "axis", confine: true, textStyle: { fontSize: 12 }, formatter: (h) => tooltip(chart, h) },
      xAxis: horizontal(chart, box.clientWidth),
      yAxis: vertical(chart.y),
      series: chart.layers.map((layer) => series(chart, layer)),
    });
    fit(box);
  }

  let drawn = 0;
  function drawUpTo(count) {
    for (; drawn < Math.min(count, charts.length); drawn++) draw(charts[drawn], boxes[drawn]);
    if (drawn < charts.length) setTimeout(() => drawUpTo(drawn + 8));
    else document.body.dataset.drawn = drawn;
  }
  addEventListener("beforeprint", () => drawUpTo(charts.length));
  addEventListener("resize", () => {
    if (matchMedia("print").matches) return;
    for (const box of Array.from(boxes).slice(0, drawn)) {
      echarts.getInstanceByDom(box).resize();
      fit(box);
    }
  });
  drawUpTo(8);
})();
